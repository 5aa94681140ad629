// Runs in a worker. Its first message is the counts, and each later one a request.
import type { AnalysisData } from "../../../../lib/analysis/defaults.ts";
import { messageOf } from "../../../../lib/core/input_error.ts";
import { compare, type Comparison, type Request } from "./comparison.ts";

export type Reply = Comparison | { error: string };

let counts: AnalysisData;

function replyTo(request: Request): Reply {
  try {
    return compare(counts, request);
  } catch (error) {
    return { error: messageOf(error) };
  }
}

addEventListener("message", ({ data }: MessageEvent<AnalysisData | Request>) => {
  if ("regions" in data) counts = data;
  else postMessage(replyTo(data));
});

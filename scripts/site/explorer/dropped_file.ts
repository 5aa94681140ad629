import { isGzip, parsing, tableOfBytes } from "../../../lib/read/formats/formats.ts";
import { enforceLimit } from "../../../lib/read/limits.ts";
import type { ReadOptions } from "../../../lib/read/options.ts";
import type { Dataset } from "../../../lib/read/regions.ts";
import { datasetOf } from "../../../lib/read/series/dataset.ts";

async function gunzip(file: File): Promise<Uint8Array> {
  let size = 0;
  const limited = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      enforceLimit(file.name, "unpackedBytes", size);
      output.enqueue(chunk);
    },
  });
  const stream = file.stream().pipeThrough(new DecompressionStream("gzip")).pipeThrough(limited);
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

export async function readDropped(file: File, options: ReadOptions): Promise<Dataset> {
  enforceLimit(file.name, "fileBytes", file.size);
  const packed = new Uint8Array(await file.arrayBuffer());
  const bytes = isGzip(packed) ? await parsing(file.name, "gzip", () => gunzip(file)) : packed;
  return datasetOf([await tableOfBytes(file.name, bytes, options)], options);
}

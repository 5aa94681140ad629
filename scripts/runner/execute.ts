import { messageOf } from "../../lib/core/input_error.ts";
import { PROGRESS_PREFIX } from "../../lib/io/progress.ts";
import { PATIENT_CLIENT_VARIABLE } from "../../lib/view/exhibit.ts";
import { Kernel, type Message } from "./kernel.ts";
import { type Named, type Notebook, type Output, textOf } from "./notebook.ts";

export interface ExecuteOptions {
  cwd: string;
  /** For the whole notebook. */
  timeoutSeconds: number;
  env?: Record<string, string | undefined>;
  onProgress?: (line: string) => void;
  /** Called with each code cell's index as it begins, and after the last with the number of cells. */
  onCell?: (index: number) => void;
}

/** Adds a kernel message to a cell's outputs, as nbformat stores it. */
function collect(
  outputs: Output[],
  { type, content }: Message,
  count: number,
  onProgress?: (line: string) => void,
): void {
  const last = outputs.at(-1);
  if (type === "stream") {
    if (content.text.startsWith(PROGRESS_PREFIX)) onProgress?.(content.text.trim());
    else if (last?.name === content.name) last!.text += content.text;
    else outputs.push({ output_type: type, name: content.name, text: content.text });
  } else if (
    (type === "display_data" || type === "execute_result") &&
    Object.values(content.data).some(Boolean)
  ) {
    // The kernel's order of MIME types varies from run to run.
    const data = Object.fromEntries(
      Object.entries(content.data).sort(([a], [b]) => a < b ? -1 : 1),
    );
    outputs.push({
      output_type: type,
      data,
      metadata: {},
      ...type === "execute_result" && { execution_count: count },
    });
  }
}

/** Runs a notebook in a fresh kernel and returns a copy with new outputs. */
export async function executeNotebook(
  { name, notebook }: Named,
  options: ExecuteOptions,
): Promise<Notebook> {
  const { cwd, env = {}, onProgress } = options;
  const executed = structuredClone(notebook);
  const kernel = new Kernel();
  let place = "start-up";
  let count = 0;
  try {
    await kernel.start(cwd, { [PATIENT_CLIENT_VARIABLE]: "1", ...env });
    const deadline = Date.now() + 1000 * options.timeoutSeconds;
    for (const [index, cell] of executed.cells.entries()) {
      if (cell.cell_type !== "code") continue;
      options.onCell?.(index);
      const code = textOf(cell.source);
      const outputs: Output[] = cell.outputs = [];
      place = `cell ${index + 1} (${code.trim().split("\n")[0].slice(0, 50)})`;
      cell.execution_count = ++count;
      await kernel.execute(
        code,
        deadline,
        (message) => collect(outputs, message, count, onProgress),
      );
    }
    options.onCell?.(executed.cells.length);
    return executed;
  } catch (error) {
    throw new Error(`${name}, ${place}: ${messageOf(error)}`);
  } finally {
    await kernel.stop();
  }
}

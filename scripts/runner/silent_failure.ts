/** An error as the Jupyter protocol carries it. */
export interface Failure {
  ename: string;
  evalue: string;
  traceback: string[];
}

export function failure(ename: string, evalue: string, ...details: string[]): Failure {
  return { ename, evalue, traceback: [`${ename}: ${evalue}`, ...details] };
}

/** Deno's reply to a cell that it could not parse or was told to stop. It shows nothing for either. */
export function isSilentFailure({ evalue, traceback }: Partial<Failure>): boolean {
  return evalue === "Execution failed" && traceback?.length === 0;
}

/** Finds the syntax error that Deno keeps to itself. Only code that Deno has refused comes here. */
export async function explainRefusal(code: string): Promise<Failure> {
  const { transform } = await import("sucrase");
  try {
    transform(code, { transforms: ["typescript"] });
    return failure("Error", "Deno could not run this cell and gave no reason. Check its syntax.");
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number; column: number } };
    if (!loc) return failure("SyntaxError", message);
    return failure(
      "SyntaxError",
      message.replace(/\(\d+:\d+\)$/, `(line ${loc.line})`),
      code.split("\n")[loc.line - 1],
      "^".padStart(loc.column),
    );
  }
}

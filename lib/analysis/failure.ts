import { type Diagnosis, InputError } from "../core/input_error.ts";

/** Why a region has no result. */
export interface Failure extends Diagnosis {
  region: string;
  error: string;
}

/** The result of `work`, or the reason why this region has none. */
export function orFailure<T>(region: string, work: () => T): T | Failure {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { message, code, option, dates } = error;
    return { region, error: message, code, option, dates };
  }
}

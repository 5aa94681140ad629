import type { SirFit } from "../../analysis/fit_types.ts";
import { InputError } from "../../core/input_error.ts";
import { mrpe, type RelativeError } from "../../sir/one_step/mrpe.ts";
import { pairOf } from "../../sir/series.ts";
import { Table } from "../../view/table.ts";

/** The loaded data. If a file is missing, prints how to get it and gives `undefined`. */
export async function ifAvailable<Data>(loading: Promise<Data>): Promise<Data | undefined> {
  try {
    return await loading;
  } catch (error) {
    // By its code, since the error's class lives beside file access and this runs in browsers too.
    if (!(error instanceof Error && "code" in error && error.code === "missing-data")) throw error;
    console.log(`This section needs the paper's data. ${error.message}`);
  }
}

/** The errors of forecasting that each day's change repeats that of the day before. */
function repeatErrors(
  { series, test }: Pick<SirFit, "series" | "test">,
): Record<"infected" | "removed", RelativeError> {
  return pairOf((key) => {
    const observed = test!.observed[key];
    const known = [...series[key].slice(-2), ...observed];
    return mrpe(observed.map((_, day) => 2 * known[day + 1] - known[day]), observed);
  });
}

/** The test errors of several models of one region, beside those of a rule without a model. */
export function scoresTable(fits: Pick<SirFit, "series" | "model" | "test">[]): Table {
  if (!fits.length || fits.some(({ test }) => !test)) {
    throw new InputError("There are no forecasts to score. Fit with `testDays` above 0.");
  }
  const percent = ({ mean }: RelativeError): number | null => mean === null ? null : 100 * mean;
  const scored = [
    ...fits.map(({ model, test }) => ({ name: `Model ${model}`, errors: test!.errors })),
    { name: "Repeat the last change", errors: repeatErrors(fits[0]) },
  ];
  const [{ series, test }] = fits;
  const days = test!.observed.infected.length;
  return new Table(
    {
      id: "tutorial-scores",
      caption: `${series.region}: errors of forecasts one day ahead, over ${days} test days.`,
    },
    ["Forecast", "MRPE of I, %", "MRPE of R, %"],
    scored.map(({ name, errors }) => [name, percent(errors.infected), percent(errors.removed)]),
  );
}

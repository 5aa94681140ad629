import { latestRelease } from "../../analysis/defaults.ts";
import { forecastAll } from "../../analysis/forecast_region.ts";
import { LONGEST_HORIZON } from "../../forecast/projection/project.ts";
import { findRegion } from "../../read/regions.ts";
import { figure } from "../../view/compose.ts";
import { Figure } from "../../view/exhibit.ts";
import { fanPanel } from "../../view/fit_exhibits.ts";
import { type PaperData, withPaperDefaults } from "../settings.ts";

const SHOWN = ["California", "Florida", "Michigan", "New York", "Oregon", "Texas"];

/** Weekly fan charts of six states from one origin. */
export function fanFigure(states: PaperData, to: string): Figure {
  const data = withPaperDefaults(states);
  const panels = forecastAll(data, { to, horizon: LONGEST_HORIZON })
    .filter((result) => "weeks" in result).filter(({ region }) => SHOWN.includes(region))
    .map((forecast) =>
      fanPanel(findRegion(latestRelease(data), forecast.region), forecast, true, forecast.region)
    );
  return figure(
    { id: "state-fans", caption: `Weekly cases in six states, forecast from ${to}.` },
    panels,
  );
}

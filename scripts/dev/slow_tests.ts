/** The tests that take half a minute or more, by what they do. `npm test` leaves them out unless asked. */
export const SLOW_TESTS: Record<string, string[]> = {
  "a re-run of every notebook": ["scripts/runner/runner_test.ts"],
  "the package's installs": ["scripts/dev/package_test.ts"],
  "earlier releases' programs and files": ["scripts/compat", "scripts/site/released_test.ts"],
  "the docs' examples": ["scripts/dev/docs_test.ts"],
  "the pages in a browser and in JupyterLab": [
    "scripts/site/site_test.ts",
    "scripts/site/explorer",
    "scripts/site/editor",
    "scripts/dev/lab_test.ts",
  ],
  "the replay against the authors' output, and the counties": [
    "lib/paper/reference_test.ts",
    "lib/paper/replay_test.ts",
    "lib/paper/counties_test.ts",
    "lib/paper/county_releases_test.ts",
    "lib/paper/regional/stored_test.ts",
  ],
  "the accuracy of the baselines and of our additions": [
    "lib/paper/baselines/compare_test.ts",
    "lib/paper/robustness/targets_test.ts",
    "lib/sir/exact/detector_test.ts",
    "scripts/bench",
  ],
  "whole commands on real files": [
    "scripts/cli/cli_test.ts",
    "lib/read/surveillance_test.ts",
    "lib/analysis/hubs/real_hubs_test.ts",
  ],
};

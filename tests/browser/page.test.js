// The page, as built. The topics share one browser and one server, so they run from this one file.

import "./page/contract.js";
import "./page/timeline.js";
import "./page/stages.js";
import "./page/far.js";
import "./page/inputs.js";
import "./page/run.js";
import "./page/verdicts.js";
import "./page/sharing.js";
import "./page/recovery.js";
import "./page/access.js";

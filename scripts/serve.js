// Serves the release.

import { ROOT } from "./site/compile.js";
import { serve } from "./site/server.js";

serve(`${ROOT}dist`);

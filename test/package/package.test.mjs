/** Uses the packed library as consumers do. The parts run in one process, so that they share one installation. */
import './publishing.mjs';
import './runtimes.mjs';
import './runners.mjs';
import './bundles.mjs';
import './persistent-bundles.mjs';
import './declarations.mjs';
import './source-maps.mjs';
import './hovers.mjs';
import './one-copy.mjs';
import './libraries.mjs';
import './react.mjs';
import './svelte.mjs';
import './rxjs.mjs';
import './angular.mjs';
import './servers.mjs';
import './loggers.mjs';
import './framework-types.mjs';

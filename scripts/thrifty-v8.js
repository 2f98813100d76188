// A test file or a linter ends before most of what V8 optimises for it has paid for the compiling, which takes
// the other core from the run. So V8 inlines less and waits longer. The product's own processes are not touched.
const { setFlagsFromString } = require('node:v8');

setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
// Later versions have a cheaper compiler for lukewarm code, and no such flag.
if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=500000');

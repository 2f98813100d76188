// Preloaded into a measured process. It samples, because the kernel's own peak includes the parent's at the fork.
const { writeSync } = require('node:fs');

const REPORT_FD = 3;
let peakBytes = 0;
const sample = () => (peakBytes = Math.max(peakBytes, process.memoryUsage.rss()));

setInterval(sample, 20).unref();
process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  writeSync(REPORT_FD, JSON.stringify({ peakBytes: sample(), cpuSeconds: (user + system) / 1e6 }));
});

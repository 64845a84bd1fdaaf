// Preloaded into the command to move its clock.
const now = Date.now;
const shift = new Date(process.env.TEST_NOW).getTime() - now();
Date.now = () => now() + shift;

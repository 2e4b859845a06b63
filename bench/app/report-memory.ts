// Loaded before a command, to say how much memory it has taken at most.
process.on('exit', () => console.error(`peak kB ${process.resourceUsage().maxRSS}`));

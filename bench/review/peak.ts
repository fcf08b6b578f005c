// Loaded into the host that is measured. It answers each line on its input with its peak resident memory, in MB.
process.stdin.on('data', () => console.log(process.resourceUsage().maxRSS / 1024));

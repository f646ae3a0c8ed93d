// One measurement, alone in a process, so that no other has shaped its compiled code or heap.
const [file, probe, ...args] = process.argv.slice(2);
const probes = await import(`./probes/${file}.js`);
console.log(JSON.stringify(await probes[probe](...args)));

export {};

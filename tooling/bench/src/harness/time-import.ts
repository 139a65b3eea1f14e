// Prints the milliseconds that a new process takes to import its argument.
const start = performance.now();
await import(process.argv[2]);
console.log(performance.now() - start);

export {};

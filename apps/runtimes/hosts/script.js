// Prints the answers of the program that is named on the command line.
const { exchanges, respond } = await import(`../programs/${process.argv[2]}`);

const answers = [];
for (const [request] of exchanges) answers.push(await respond(request));
console.log(JSON.stringify(answers));

// The original's module is the class itself.
module.exports = require('./dist/index.cjs').Parser;

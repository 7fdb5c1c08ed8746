import api = require('./dist/index.cjs');

declare class Parser extends api.Parser {}
declare namespace Parser {
  type BinaryMessageOptions = api.BinaryMessageOptions;
  type FrameError = api.FrameError;
  type HeaderExtractor = api.HeaderExtractor;
  type Parser = api.Parser;
}
export = Parser;

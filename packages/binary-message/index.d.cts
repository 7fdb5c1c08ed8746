import api = require('./dist/index.cjs');

declare class Parser extends api.Parser {}
declare namespace Parser {
  type BinaryMessageOptions = api.BinaryMessageOptions;
  type Codec<Frame, Input = Frame> = api.Codec<Frame, Input>;
  type Connection<Frame, Input = Frame, Rest = unknown> = api.Connection<Frame, Input, Rest>;
  type ConnectionOptions = api.ConnectionOptions;
  type FrameError = api.FrameError;
  type HeaderExtractor = api.HeaderExtractor;
  type Parser = api.Parser;
  type Requests<Frame, Input = Frame> = api.Requests<Frame, Input>;
}
export = Parser;

import api = require('./dist/index.cjs');

declare class Parser extends api.Parser {}
declare namespace Parser {
  type BinaryMessageOptions = api.BinaryMessageOptions;
  type Bytes = api.Bytes;
  type Checksum = api.Checksum;
  type ChecksummedOptions = api.ChecksummedOptions;
  type Codec<Frame, Input = Frame> = api.Codec<Frame, Input>;
  type Connection<Frame, Input = Frame, Rest = unknown> = api.Connection<Frame, Input, Rest>;
  type ConnectionOptions = api.ConnectionOptions;
  type Decoder<Frame> = api.Decoder<Frame>;
  type FixedSizeOptions = api.FixedSizeOptions;
  type FrameError = api.FrameError;
  type HeaderExtractor = api.HeaderExtractor;
  type MarkedOptions = api.MarkedOptions;
  type OneOfOptions = api.OneOfOptions;
  type Parser = api.Parser;
  type Payload = api.Payload;
  type PayloadLike = api.PayloadLike;
  type Peer<Frame, Input = Frame> = api.Peer<Frame, Input>;
  type Requests<Frame, Input = Frame> = api.Requests<Frame, Input>;
}
export = Parser;

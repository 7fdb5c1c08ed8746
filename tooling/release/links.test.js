import { expect, test } from 'vitest';
import { withAbsoluteLinks } from './links.js';
import { repositoryUrl, webUrlOf } from './repository.js';

const URL = 'https://example.invalid/owner/frames';

test.each([
  ['https://example.invalid/owner/frames', URL],
  ['https://example.invalid/owner/frames.git/\n', URL],
  ['https://user:secret@example.invalid/owner/frames.git', URL],
  ['git+https://example.invalid/owner/frames.git', URL],
  ['git@example.invalid:owner/frames.git', URL],
  ['example.invalid:/owner/frames', URL],
  ['ssh://git@example.invalid:2222/owner/frames.git', URL],
  ['https://example.invalid:8443/group/owner/frames.git', 'https://example.invalid:8443/group/owner/frames'],
  ['', undefined],
  ['/srv/frames.git', undefined],
  ['../frames', undefined],
  ['C:\\frames', undefined],
  ['file:///srv/frames.git', undefined],
])('the remote %j is on the web at %s', (remote, url) => {
  expect(webUrlOf(remote)).toBe(url);
});

test("GitHub Actions' environment gives the URL", () => {
  const env = { GITHUB_SERVER_URL: 'https://example.invalid', GITHUB_REPOSITORY: 'owner/frames' };
  expect(repositoryUrl('.', env)).toBe(URL);
});

const rewrite = (markdown) => withAbsoluteLinks(markdown, 'packages/slip', `${URL}/blob/abc`);

test.each([
  ['[a](../../docs/serial.md#checksums)', `[a](${URL}/blob/abc/docs/serial.md#checksums)`],
  [
    '[`a`](../cobs) and [`b`](examples/b.js)',
    `[\`a\`](${URL}/blob/abc/packages/cobs) and [\`b\`](${URL}/blob/abc/packages/slip/examples/b.js)`,
  ],
])('%s is made absolute', (markdown, expected) => {
  expect(rewrite(markdown)).toBe(expected);
});

test.each(['[a](#options)', `[a](${URL})`, '`list[0](x)`', '```js\nlist[0](x);\n```'])(
  '%j is left alone',
  (markdown) => {
    expect(rewrite(markdown)).toBe(markdown);
  },
);

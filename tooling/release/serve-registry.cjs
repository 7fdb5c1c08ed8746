// A verdaccio on loopback, with no uplink, that takes only our scope. Prints its port.
// Run it in a folder where verdaccio is installed.

const { createServer } = require('node:http');
const { runServer } = require('verdaccio');

const config = {
  self_path: __filename,
  storage: `${__dirname}/storage`,
  uplinks: {},
  packages: { '@frames/*': { access: '$all', publish: '$all' } },
  web: { enable: false },
  middlewares: { audit: { enabled: false } },
  log: { type: 'stdout', level: 'fatal' },
};

/** verdaccio has no two-factor authentication. For one token, this asks for it in the way that npm's registry does. */
function lacksPassword({ method, headers }) {
  return method === 'PUT' && headers.authorization === 'Bearer two-factor' && headers['npm-otp'] !== '123456';
}

runServer(config).then((verdaccio) => {
  const server = createServer((request, response) => {
    if (!lacksPassword(request)) return verdaccio.emit('request', request, response);
    request.resume().on('end', () => response.writeHead(401, { 'www-authenticate': 'OTP' }).end('{}'));
  });
  // The test blocks while a command runs, so it would not see an idle connection close, and would use it again.
  server.keepAliveTimeout = 0;
  server.listen(0, '127.0.0.1', () => console.log(String(server.address().port)));
});

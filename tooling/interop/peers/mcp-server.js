// An MCP server with one tool, on stdio. With --chatty it also logs to stdout, as servers do by mistake.

import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import { z } from 'zod';

const server = new McpServer({ name: 'echo', version: '1.0.0' });
server.registerTool('echo', { inputSchema: { text: z.string() } }, ({ text }) => {
  if (process.argv.includes('--chatty')) console.log('echo was called');
  return { content: [{ type: 'text', text }] };
});
await server.connect(new StdioServerTransport());

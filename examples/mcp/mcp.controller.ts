import type { IncomingMessage, ServerResponse } from 'node:http';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import { Body, Controller, Get, MethodNotAllowedException, Post, Req, Res } from '@nestjs/common';
import { Secured } from 'nestjs-secured';
import { z } from 'zod';
import { NotesService } from './notes.service.js';

// Either scope opens the server.
@Secured({ scopes: ['notes:read', 'notes:write'] })
@Controller('mcp')
export class McpController {
  constructor(private readonly notes: NotesService) {}

  /** Without sessions: each request has its own server, and its own caller. */
  @Post()
  async handle(@Req() request: IncomingMessage, @Res() response: ServerResponse, @Body() body: unknown): Promise<void> {
    const server = new McpServer({ name: 'notes', version: '1.0.0' });
    server.registerTool('list_notes', { description: "Lists the user's notes" }, () => ({
      content: this.notes.list().map((text) => ({ type: 'text', text })),
    }));
    server.registerTool(
      'add_note',
      { description: 'Adds a note', inputSchema: { text: z.string().max(1000) } },
      ({ text }) => {
        this.notes.add(text);
        return { content: [{ type: 'text', text: 'Added.' }] };
      },
    );
    const transport = new StreamableHTTPServerTransport({ enableJsonResponse: true });
    response.on('close', () => void server.close());
    await server.connect(transport);
    await transport.handleRequest(request, response, body);
  }

  /** It tells a client that this server sends nothing unasked. */
  @Get()
  stream(): never {
    throw new MethodNotAllowedException();
  }
}

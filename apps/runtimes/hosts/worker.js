// Serves a program as a Cloudflare Worker. GET tells where code generation is allowed.
/* global Response */

function canGenerate() {
  try {
    return new Function('return true')();
  } catch {
    return false;
  }
}

const atStartUp = canGenerate();

export function serve({ respond }) {
  return {
    async fetch(request) {
      if (request.method === 'GET') return Response.json({ atStartUp, inRequest: canGenerate() });
      try {
        return Response.json(await respond(await request.json()));
      } catch (error) {
        return Response.json(String(error), { status: 500 });
      }
    },
  };
}

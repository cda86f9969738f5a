/** Passes a chat request on to an OpenAI-compatible API, and gives its answer, whole or streamed. */
export async function askModel(request) {
  const { messages, stream } = await request.json();
  const upstream = await fetch(`${process.env.UPSTREAM_URL}/chat/completions`, {
    method: 'POST',
    headers: {
      authorization: `Bearer ${process.env.UPSTREAM_KEY}`,
      'content-type': 'application/json',
    },
    body: JSON.stringify({
      model: request.nextUrl.searchParams.get('model') ?? 'gpt-5',
      messages,
      stream,
    }),
    signal: request.signal,
  });
  return new Response(upstream.body, {
    status: upstream.status,
    headers: { 'content-type': upstream.headers.get('content-type') },
  });
}

/** Posts JSON, and throws the server's own message if it refuses. */
export async function post(path, body) {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(path, { method: 'POST', headers, body: JSON.stringify(body) });
  if (!response.ok) throw new Error((await response.json()).error.message);
  return response;
}

export async function* lines(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let open = '';
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    const whole = (open + read.value).split('\n');
    open = whole.pop();
    yield* whole;
  }
}

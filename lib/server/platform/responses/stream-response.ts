/** A response that is made as the client reads it, and stops being made if the client goes. */
export function streamResponse(pieces: AsyncGenerator<Uint8Array>, headers: Record<string, string>): Response {
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { done, value } = await pieces.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: async () => void (await pieces.return(undefined)),
  });
  return new Response(body, { headers });
}

export function downloadResponse(fileName: string, type: string, pieces: AsyncGenerator<Uint8Array>): Response {
  return streamResponse(pieces, {
    "content-type": type,
    "content-disposition": `attachment; filename="${fileName}"`,
    "cache-control": "private, no-store",
  });
}

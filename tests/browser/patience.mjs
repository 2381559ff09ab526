export const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 30_000);

/** Retries until `check` passes, since the page answers from a worker. */
export async function eventually(check) {
  for (const deadline = Date.now() + PATIENCE_MS; ; await new Promise((resolve) => setTimeout(resolve, 25))) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

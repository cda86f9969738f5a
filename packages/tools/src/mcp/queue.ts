/** Runs jobs one after another, whether or not the one before succeeded. */
export function createQueue() {
  let last: Promise<unknown> = Promise.resolve();
  return <T>(job: () => Promise<T>): Promise<T> => {
    const result = last.then(job, job);
    last = result;
    return result;
  };
}

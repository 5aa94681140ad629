/**
 * Lets `work` have one request at a time. Of those that come meanwhile only the last is kept, and
 * `show` gets no reply that a later request has made stale.
 */
export function latestOnly<Request, Reply>(
  work: (request: Request) => Promise<Reply>,
  show: (reply: Reply) => void,
): (request: Request) => Promise<void> {
  let waiting: Request | undefined;
  let isBusy = false;
  return async (request) => {
    waiting = request;
    if (isBusy) return;
    isBusy = true;
    while (waiting !== undefined) {
      const taken = waiting;
      waiting = undefined;
      const reply = await work(taken);
      if (waiting !== undefined) continue;
      isBusy = false;
      return show(reply);
    }
  };
}

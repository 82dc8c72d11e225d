// One tab at a time may run or delete an experiment. A claim ends with its tab, even one that crashes.

type Release = () => Promise<unknown>;

const ANSWER_MILLISECONDS = 300;

const nameOf = (key: string) => `cuckoo-sudoku-lab:${key}`;

// A Web Lock is held until its callback's promise resolves, so resolving that promise ends the claim.
function claimByLock(name: string): Promise<Release | undefined> {
  return new Promise((resolve, reject) => {
    const request = navigator.locks.request(name, { ifAvailable: true }, (lock) => {
      if (!lock) return resolve(undefined);
      return new Promise<void>((release) =>
        resolve(() => {
          release();
          return request;
        }),
      );
    });
    request.catch(reject);
  });
}

// Pages that are served over plain HTTP have no Web Locks. There a tab asks, and the claim's holder answers.
function isAnswered(channel: BroadcastChannel): Promise<boolean> {
  channel.postMessage("asking");
  return new Promise((resolve) => {
    channel.addEventListener("message", ({ data }) => data === "claimed" && resolve(true));
    setTimeout(() => resolve(false), ANSWER_MILLISECONDS);
  });
}

async function claimByAsking(name: string): Promise<Release | undefined> {
  const channel = new BroadcastChannel(name);
  channel.onmessage = ({ data }) => data === "asking" && channel.postMessage("claimed");
  if (!(await isAnswered(channel))) return () => Promise.resolve(channel.close());
  channel.close();
  return undefined;
}

/** Returns the function that ends the claim, or undefined if another tab has one. */
export const claim = (key: string): Promise<Release | undefined> =>
  claimByLock(nameOf(key)).catch(() => claimByAsking(nameOf(key)));

export async function isClaimed(key: string): Promise<boolean> {
  try {
    const { held = [] } = await navigator.locks.query();
    return held.some(({ name }) => name === nameOf(key));
  } catch {
    const channel = new BroadcastChannel(nameOf(key));
    return isAnswered(channel).finally(() => channel.close());
  }
}

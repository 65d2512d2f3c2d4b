// Office.js, with promises.

export const supports = (set, version) => Office.context.requirements.isSetSupported(set, version);

export function ask(target, method, ...values) {
  return new Promise((resolve, reject) => {
    target[method](...values, (result) => {
      if (result.status === Office.AsyncResultStatus.Succeeded) resolve(result.value);
      else reject(new Error(`Office says: ${result.error.message}`));
    });
  });
}

import { BAD, EMAIL, hasBearer, matchesIn, refuse } from './services.js';

export const TEMPLATE = 'projects/shop/locations/europe-west4/templates/chat';

const ran = (isMatch, details = {}) => ({
  executionState: 'EXECUTION_SUCCESS',
  matchState: isMatch ? 'MATCH_FOUND' : 'NO_MATCH_FOUND',
  ...(isMatch && details),
});

function sensitiveData(text, { deidentifies, truncates }) {
  const matches = matchesIn(text, EMAIL);
  if (deidentifies) {
    const data = { text: text.replace(EMAIL, '####') };
    return { deidentifyResult: ran(matches.length > 0, { data, infoTypes: ['EMAIL_ADDRESS'] }) };
  }
  const findings = matches.map(({ start, end }) => ({
    infoType: 'EMAIL_ADDRESS',
    // Protobuf's JSON writes these as strings, and leaves out a zero.
    location: { codepointRange: { start: start ? `${start}` : undefined, end: `${end}` } },
  }));
  return { inspectResult: ran(matches.length > 0, { findings, findingsTruncated: truncates }) };
}

export function modelArmorService(template = {}) {
  return (request) => {
    const field = {
      [`/v1/${TEMPLATE}:sanitizeUserPrompt`]: 'userPromptData',
      [`/v1/${TEMPLATE}:sanitizeModelResponse`]: 'modelResponseData',
    }[request.path];
    if (!field || request.method !== 'POST') return refuse(404);
    if (!hasBearer(request))
      return refuse(401, { error: { code: 401, status: 'UNAUTHENTICATED' } });
    const text = request.body[field]?.text;
    if (!text) return refuse(400, { error: { code: 400, status: 'INVALID_ARGUMENT' } });

    const skips = template.skips || Buffer.byteLength(text) > 65_536;
    const isHate = text.includes('hateful');
    const hate_speech = { matchState: ran(isHate).matchState, confidenceLevel: 'MEDIUM_AND_ABOVE' };
    const filterResults = {
      rai: { raiFilterResult: { ...ran(isHate), raiFilterTypeResults: { hate_speech } } },
      pi_and_jailbreak: {
        piAndJailbreakFilterResult: skips
          ? { executionState: 'EXECUTION_SKIPPED', messageItems: [{ message: 'Too long' }] }
          : ran(BAD.test(text), { confidenceLevel: 'HIGH' }),
      },
      sdp: { sdpFilterResult: sensitiveData(text, template) },
      csam: { csamFilterFilterResult: ran(false) },
    };
    const sanitizationResult = {
      filterMatchState: ran(JSON.stringify(filterResults).includes('"MATCH_FOUND"')).matchState,
      invocationResult: template.invocationResult ?? (skips ? 'PARTIAL' : 'SUCCESS'),
      filterResults: template.asList ? Object.values(filterResults) : filterResults,
    };
    return { body: { sanitizationResult } };
  };
}

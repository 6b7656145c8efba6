/** Why single sign-on let someone not in, by the code that the sign-in page is sent. */
export interface Refusal {
  /** For the audit. */
  reason: string;
  /** For the user. */
  message: string;
}

export const SILENT_PROVIDER = {
  reason: "The provider did not answer",
  message:
    "The single sign-on provider did not answer. Try again, or sign in with a password. If it goes on, an administrator should check that this server reaches PDS_OIDC_ISSUER.",
};

const STALE = {
  reason: "The attempt had expired, or began elsewhere",
  message: "This single sign-on took too long, or began in another browser. Try again.",
};

const OTHER = {
  reason: "The provider's answer was not accepted",
  message:
    "Single sign-on did not let you in: the provider's answer was not accepted. Try again. If it goes on, an administrator should read the console's log.",
};

const REFUSALS = new Map<string, Refusal>(
  Object.entries({
    provider_silent: SILENT_PROVIDER,
    oauth_provider_not_found: SILENT_PROVIDER,
    state_mismatch: STALE,
    state_not_found: STALE,
    state_invalid: STALE,
    signup_disabled: {
      reason: "No user has this address",
      message:
        "Single sign-on did not let you in: no user here has your email address. Ask an administrator to add you.",
    },
    account_not_linked: {
      reason: "The provider did not send email_verified as true",
      message:
        "Single sign-on did not let you in: your provider does not say that it has verified your email address (the claim email_verified). If its users cannot choose their own addresses, an administrator can trust them with PDS_OIDC_TRUST_EMAIL=true.",
    },
    email_not_found: {
      reason: "The provider sent no email address",
      message:
        "Single sign-on did not let you in: your provider sent no email address. Ask its administrator to give this console the claim email.",
    },
    disabled: {
      reason: "The user is disabled",
      message: "Single sign-on did not let you in: your user is disabled. Ask an administrator.",
    },
    access_denied: {
      reason: "The provider refused",
      message: "Your provider refused the sign-in, or it was cancelled there. Try again, or ask its administrator.",
    },
  }),
);

/** Anyone can put a code in the address, so it is never repeated. */
export function refusalFor(code: unknown): Refusal {
  return REFUSALS.get(String(code)) ?? OTHER;
}

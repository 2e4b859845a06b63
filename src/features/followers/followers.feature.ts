import type { Feature } from '../../accounts/feature.js';
import { OptionReader } from '../../core/option-reader.js';
import { asList } from '../../core/values.js';
import { toFollowerSecret } from '../../issuers/follow.options.js';

/** Another application that accepts this one's tokens, and keeps up with its logouts, memberships and API keys. */
export interface FollowerOptions {
  /** A name that tells it from the other followers. */
  name: string;
  /** The follower's `follow.secret`. While you replace it, give both. */
  secret: string | readonly string[] | undefined;
}

interface FollowersTypes {
  root: {
    /** The services that follow this application. Needs `jwt.issuer`. */
    followers?: readonly FollowerOptions[];
  };
}

/** The issuer's side of following. */
export const followers: Feature<FollowersTypes> = {
  id: 'followers',
  options: { root: ['followers'] },
  async configure({ root, jwt }) {
    const secrets = root.items('followers').flatMap((given, index) => {
      const options = new OptionReader<FollowerOptions>(
        given,
        ['name', 'secret'],
        `followers[${index}]`,
        root.problems,
      );
      options.required('name', 'secret').text('name');
      return options.read('secret', (value) => asList(value).map(toFollowerSecret)) ?? [];
    });
    if (secrets.length === 0) return undefined;
    if (jwt.issuer === undefined)
      root.problems.add('jwt.issuer', "is required for followers. Set it to this application's URL.");
    if (jwt.ring?.publicKeys().length === 0)
      root.problems.add(
        'jwt.secret',
        'would have to be given to followers, who could then sign tokens. Remove it, or give a privateKey.',
      );
    const { FOLLOWING, startFollowers } = await import('./start-followers.js');
    return { endpoints: FOLLOWING, start: (core) => Promise.resolve(startFollowers(core, secrets)) };
  },
};

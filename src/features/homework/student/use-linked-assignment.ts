import { useLayoutEffect, useState } from 'preact/hooks';
import { readAssignment, type Assignment } from '../../../course/assignment/assignment';
import { failsCheck, isPacked, unpackedAddress, withoutEntities } from '../../../course/assignment/assignment-link';
import { readDestination, type Destination } from '../../../course/assignment/destination';
import { linkFault, parseQuery } from '../../../text/query';
import { useArrival } from '../../../ui/state/use-address';

interface Linked {
  assignment?: Assignment;
  destination?: Destination;
  faults: string[];
}

const CUT: Linked = { faults: ['This link was cut short or changed. Ask your teacher for it again.'] };

function inAddress(): Linked {
  const search = withoutEntities(location.search);
  if (search !== location.search) {
    // The whole page must read it again, for its currency too.
    location.replace(search + location.hash);
    return { faults: [] };
  }
  const link = isPacked(location.hash) ? unpackedAddress(location.hash) : parseQuery(search);
  if (!link) return CUT;
  const { assignment, faults } = readAssignment(link);
  if (failsCheck(link, assignment)) return CUT;
  const destination = link.to ? readDestination(link.to) : undefined;
  if (link.to && !destination) faults.push(linkFault('to', link.to, 'Ask your teacher where to send your hand-in.'));
  return { assignment, destination, faults };
}

export function useLinkedAssignment(): Linked {
  const [linked, setLinked] = useState<Linked>({ faults: [] });
  useArrival(() => setLinked(inAddress()));
  useLayoutEffect(() => {
    addEventListener('hashchange', ({ oldURL }) => {
      if (isPacked(location.hash)) setLinked(inAddress());
      // A jump within the page must not cost the address its assignment.
      else if (isPacked(new URL(oldURL).hash)) history.replaceState(null, '', oldURL);
    });
  }, []);
  return linked;
}

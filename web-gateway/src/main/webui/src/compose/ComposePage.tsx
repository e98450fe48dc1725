import { useFleet, useSummary } from "../machines/fleet";
import { Tiles } from "../machines/Tiles";
import { WorldMap } from "../map/WorldMap";
import { links, useAddress, useTitle } from "../route";
import { useSession } from "../session/session";
import { Failure, Loading } from "../ui/Notices";
import { GroupVessels } from "../ui/VesselTable";
import { Funnels } from "./Funnels";
import { RequestForm } from "./RequestForm";
import { SentenceBox } from "./SentenceBox";
import { useDraft } from "./useDraft";
import { Verdict } from "./Verdict";
import "./compose.css";

export function ComposePage({ sentence }: { sentence: string }) {
  const { account, noun, hasMap } = useSession();
  const draft = useDraft(sentence);
  // A testbed's summary takes the server long, so it is left until something is typed.
  const summary = useSummary(account.pool || draft.text !== "");
  const tiled = account.pool || !hasMap;
  const { fleet, error, reload } = useFleet(summary, tiled);
  const { preview } = draft;
  useTitle("New request");
  useAddress(links.compose(draft.text));
  return (
    <div className="compose">
      <SentenceBox draft={draft} summary={summary} fleet={fleet} />
      <section className="preview stack" aria-label="Preview" aria-busy={draft.pending}>
        <Verdict previewed={draft} onSentence={draft.setText} onSpec={draft.setSpec} />
        <div className="beside">
          <div className="stack">
            {hasMap && <WorldMap candidates={preview?.candidates} groups={preview?.plan.groups} />}
            {tiled &&
              !fleet &&
              (error ? <Failure error={error} onRetry={reload} /> : <Loading what={`the ${noun}s`} />)}
            {tiled && fleet && (
              <Tiles fleet={fleet} candidateIds={preview?.candidateIds} groups={preview?.plan.groups} />
            )}
          </div>
          {preview && <Funnels funnels={preview.funnels} />}
        </div>
        {preview?.plan.groups.map(
          (group, index) =>
            group.vessels.length > 0 && (
              <GroupVessels key={group.name} request={preview.plan.request} group={group} index={index} />
            ),
        )}
      </section>
      <RequestForm draft={draft} summary={summary} />
    </div>
  );
}

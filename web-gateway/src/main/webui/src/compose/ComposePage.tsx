import { WorldMap } from "../map/WorldMap";
import { links, useAddress, useTitle } from "../route";
import { GroupVessels } from "../ui/VesselTable";
import { Funnels } from "./Funnels";
import { RequestForm } from "./RequestForm";
import { SentenceBox } from "./SentenceBox";
import { useDraft } from "./useDraft";
import { Verdict } from "./Verdict";
import "./compose.css";

export function ComposePage({ sentence }: { sentence: string }) {
  const draft = useDraft(sentence);
  const { preview } = draft;
  useTitle("New request");
  useAddress(links.compose(draft.text));
  return (
    <div className="compose">
      <SentenceBox draft={draft} />
      <section className="preview stack" aria-label="Preview" aria-busy={draft.pending}>
        <Verdict draft={draft} />
        <div className="beside">
          <WorldMap candidates={preview?.candidates} groups={preview?.plan.groups} />
          {preview && <Funnels funnels={preview.funnels} />}
        </div>
        {preview?.plan.groups.map(
          (group, index) =>
            group.vessels.length > 0 && (
              <GroupVessels key={group.name} request={preview.plan.request} group={group} index={index} />
            ),
        )}
      </section>
      <RequestForm draft={draft} />
    </div>
  );
}

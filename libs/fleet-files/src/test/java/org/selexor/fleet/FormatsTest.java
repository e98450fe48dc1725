package org.selexor.fleet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.model.http.BadInput;

class FormatsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', commentCharacter = '§', quoteCharacter = '`', textBlock = """
            YAML # - name: a~  country: NO~- name: b
            YAML # defaults: &d~  country: NO~hosts:~  a:~    <<: *d~  b:
            YAML # ---~name: a~cc: NO~---~name: b
            JSON # {"a": {"cc": "NO", "nics": [{"mac": 1}]}, "b": {"cc": null}}
            XML # <?xml version="1.0"?><settings><servers><server name="a" cc="NO"/><server name="b"/></servers></settings>
            XML # <lab>~<box><name>a</name><country>Norway</country><tags><tag>x</tag></tags></box>~<box><name>b</name></box></lab>
            KML # <kml><Document><Folder><Placemark><name>a</name><ExtendedData><Data name="cc"><value>NO</value></Data></ExtendedData></Placemark></Folder><Placemark><name>b</name><Point><coordinates>1,2,0</coordinates></Point></Placemark></Document></kml>
            Markdown # Some words, first.~~| Name | CC |~|---|:-:|~| [a](http://a.test) | **NO** |~| b | |~~The end.
            Markdown # +---+---+~| name | cc |~+---+---+~| a | NO |~| b | |~+---+---+
            Ansible inventory (INI) # a cc=NO~b
            CSV # Fleet: March~name,cc~a,NO~b,
            """)
    void eachFormatGivesTheSameMachines(String format, String text) {
        Fleet fleet = Sample.read(text);

        assertThat(fleet.format()).isEqualTo(format);
        assertThat(Sample.labels(fleet)).containsExactly("a", "b");
        assertThat(fleet.machines().get(0).node().country()).hasToString("NO");
    }

    @Test
    void aBareListOfHostsLosesNone() {
        assertThat(Sample.labels(Sample.read("a1.example.test~b"))).containsExactly("a1.example.test", "b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            %PDF-1.7 ¦ a PDF file
            `#!/usr/bin/env python3~print('{}')` ¦ a program
            plugin: amazon.aws.aws_ec2 ¦ inventory plug-in
            - hosts: all~  tasks: [] ¦ playbook
            $ANSIBLE_VAULT;1.1;AES256~3031 ¦ Ansible Vault
            <!DOCTYPE html>~<html><body/></html> ¦ a web page
            [[hosts]]~name = "a" ¦ TOML
            [a]~ip = "192.0.2.1" ¦ TOML
            NodeName=n1 Arch=x86_64~   CPUTot=8 ¦ Slurm's text
            {"sinfo": []} ¦ scontrol show nodes --json
            NAME   STATUS   AGE~w1     Ready    5d ¦ aligned with spaces
            127.0.0.1 localhost~192.0.2.1 a ¦ a hosts file
            Host a~  HostName 192.0.2.1 ¦ an SSH configuration
            resource "x" "y" {~} ¦ Terraform
            {"kind": "PodList", "items": [{"metadata": {"name": "p"}, "spec": {}}]} ¦ a Kubernetes Pod
            <!DOCTYPE l [<!ENTITY e "x">]><l><b id="&e;"/></l> ¦ XML entities
            - name: !!python/object/apply:os.getcwd [] ¦ YAML tag
            a: &a [*a] ¦ alias
            [a:children]~b~[b:children]~a~[a]~h ¦ its own ancestor
            n[1:9999][1:9999] ¦ limit of 1,000,000 rows
            """)
    void whatIsNotSupportedIsRefusedByName(String text, String name) {
        assertThatThrownBy(() -> Sample.read(text)).isInstanceOf(BadInput.class).hasMessageContaining(name);
    }

    @Test
    void anAliasBombAndDeepNestingAreRefused() {
        String bomb = IntStream.range(1, 40)
                .mapToObj(n -> "a%d: &a%d [*a%d, *a%3$d]".formatted(n, n, n - 1))
                .collect(joining("~", "a0: &a0 [x]~", ""));

        assertThatThrownBy(() -> Sample.read(bomb)).hasMessageContaining("aliases repeat too much");
        for (String opener : List.of("[", "<a>", "- ")) {
            assertThatThrownBy(() -> Sample.read(opener.repeat(5_000))).hasMessageContaining("nested too deeply");
        }
    }

    @Test
    void aPathReachesIntoListsAndTakesTheirFieldsAlong() {
        byte[] nested =
                "{\"countries\": [{\"name\": \"Norway\", \"cities\": [{\"name\": \"Oslo\", \"relays\": [{\"hostname\": \"a\"}]}]}]}"
                        .getBytes(UTF_8);

        assertThatThrownBy(() -> Sample.read(nested, ReadOptions.NONE))
                .hasMessageContaining("--list countries.cities.relays");
        assertThat(Sample.read(nested, Sample.choosing("countries.cities.relays"))
                        .machines())
                .extracting(machine -> machine.node().label() + " "
                        + machine.node().city() + " " + machine.node().country())
                .containsExactly("a Oslo NO");
        assertThat(Sample.values(
                        Sample.read(
                                "{\"x\": [{\"id\": 1}], \"y\": [{\"id\": 2}]}".getBytes(UTF_8), Sample.choosing("*")),
                        "list"))
                .containsExactly("x", "y");
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
            {"nodes": [{"name": "n1", "state": "idle", "state_flags": [], "real_memory": 257000, "cpus": 64, "features": "ib,nvme", "gres": "gpu:a100:4(S:0-1),gpu:t4:1"},
              {"name": "n2", "state": "idle", "state_flags": ["DRAIN"], "real_memory": 1}, {"name": "n3", "state": "mixed", "real_memory": 1, "gres": "gpu:2"}]}""", """
            {"nodes": [{"name": "n1", "state": ["IDLE", "POWERED_DOWN"], "real_memory": {"set": true, "infinite": false, "number": 257000}, "cpus": 64, "features": ["ib", "nvme"], "gres": "gpu:a100:4(S:0,1),gpu:t4"},
              {"name": "n2", "state": ["UNKNOWN"], "real_memory": 1}, {"name": "n3", "state": ["ALLOCATED"], "real_memory": 1, "gres": "gpu:2"}]}"""})
    void readsSlurmsNodes(String json) {
        Fleet fleet = Sample.read(json);

        assertThat(fleet.machines())
                .extracting(Fleet.Machine::status)
                .hasToString("[IN_SERVICE, OUT_OF_SERVICE, TAKEN]");
        assertThat(fleet.machines().get(0).node().attributes())
                .containsAllEntriesOf(Map.of("memory", "257000 MiB", "features", "ib,nvme", "gpu", "a100,t4"));
        assertThat(Sample.values(fleet, "gpus")).containsExactly("5", "0", "2");
    }

    private static String netBoxPage(int id, String site, String status) {
        return """
                {"count": 2, "next": %s, "results": [{"id": %d, "name": null, "device_type": {"model": "R640", "manufacturer": {"name": "Dell"}},
                 "device_role": {"name": "Server"}, "site": {"name": "%s"}, "rack": {"name": "R1"}, "status": {"value": "%s"},
                 "primary_ip": {"address": "192.0.2.%2$d/24"}, "tags": [{"slug": "gpu"}], "custom_fields": {"ram": "64 GB"}, "config_context": {"x": "s3cret"}}]}
                """.formatted(id == 1 ? "\"https://netbox.test/\"" : null, id, site, status);
    }

    @Test
    void readsNetBoxsPagesAndItsExportAlike() {
        Fleet pages = Sample.read(netBoxPage(1, "A", "active") + netBoxPage(2, "B", "staged"));
        Fleet export = Sample.read(
                "Name,Status,Site,Rack,Role,Manufacturer,Type,IP Address~,Active,A,R1,Server,Dell,R640,192.0.2.1/24~,Staged,B,R1,Server,Dell,R640,192.0.2.2/24");

        for (Fleet fleet : List.of(pages, export)) {
            assertThat(Sample.labels(fleet)).containsExactly("192.0.2.1", "192.0.2.2");
            assertThat(Sample.values(fleet, "rack")).containsExactly("A/R1", "B/R1");
            assertThat(fleet.notes())
                    .containsExactly("1 machine is out of service: 1 with status \"%s\"."
                            .formatted(fleet.equals(pages) ? "staged" : "Staged"));
        }
        assertThat(pages.machines().get(0).node().attributes())
                .containsEntry("ram", "64 GB")
                .doesNotContainValue("s3cret");
        assertThat(Sample.read(netBoxPage(1, "A", "active")).notes())
                .singleElement()
                .asString()
                .startsWith("It is incomplete");
    }

    /** Whatever the damage, it is read or refused with a message. */
    @Test
    void noDamagedFileCrashesTheReader() {
        var random = new Random(1);
        List<String> files = List.of(
                netBoxPage(1, "A", "active"),
                "[web]~w[01:03]:22 a='b c' tags=[1]~[web:vars]~x=1~[all:children]~web",
                "all:~  hosts:~    a: &x {r: 1.10}~    b: *x~  children: {c: {hosts: d}}",
                "<l><b id='1' cc='DE'><t>x</t></b><b id='2'/></l>",
                "|id|loc|~|-|-|~|a|48.86,2.35|",
                "id;ram;status;port~a;1,5 GB;up;80-90~b;2;down;~Total;3,5",
                "{\"kind\":\"List\",\"items\":[{\"kind\":\"Node\",\"metadata\":{\"name\":\"w\",\"labels\":{\"a\":\"b\"}},\"status\":{\"capacity\":{\"cpu\":\"8\"}}}]}");
        int read = 0;
        for (int n = 0; n < 5_000; n++) {
            var text = new StringBuilder(files.get(n % files.size()));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        Math.min(text.length(), at + random.nextInt(4)),
                        String.valueOf(text.charAt(random.nextInt(text.length()))));
            }
            Throwable failure =
                    catchThrowable(() -> Sample.read(text.toString()).summary());
            read += failure == null ? 1 : 0;
            if (failure != null) {
                assertThat(failure).as("%s", text).isInstanceOf(BadInput.class);
            }
        }
        assertThat(read).isGreaterThan(1_000);
    }

    @Test
    void oneBadByteOrNumberDoesNotRefuseTheFile() {
        var mixed = new ByteArrayOutputStream();
        mixed.writeBytes("name,note\nZoë,ünïcode\n".getBytes(UTF_8));
        mixed.writeBytes("René,old\n".getBytes(ISO_8859_1));
        Fleet twoEncodings = Sample.read(mixed.toByteArray(), ReadOptions.NONE);
        Fleet withNul = Sample.read("name,note~a\0b," + "x".repeat(100));

        assertThat(Sample.labels(twoEncodings)).containsExactly("Zoë", "René");
        assertThat(twoEncodings.notes()).singleElement().asString().contains("first on line 3");
        assertThat(Sample.labels(withNul)).containsExactly("ab");
        assertThat(withNul.notes()).singleElement().asString().contains("NUL characters, first on line 2");
        assertThat(Sample.values(Sample.read("[{\"load\": NaN}, {\"load\": 0.5},]"), "load"))
                .containsExactly(null, "0.5");
    }
}

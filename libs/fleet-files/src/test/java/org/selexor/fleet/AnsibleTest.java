package org.selexor.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.selexor.api.fleet.Node;
import org.selexor.fleet.table.ReadOptions;

/** What SeleXor reads from an inventory is what it reads from the real {@code ansible-inventory}'s list of it. */
class AnsibleTest {
    private static final String INI = """
            lone.example.test:2222
            ; a comment
            [rack_a]
            rpi[01:03] board=rpi4 note="two words" # another
            odd[1:5:2].example.test ansible_host=192.0.2.1 site=own
            [rack_b]
            n-[a:b] ansible_password=s3cret kit="['usb', 'jtag']"
            rpi02 board=rpi5
            [rack_a:vars]
            site=a
            power = poe
            [rack_b:vars]
            site=b
            [zz:vars]
            power=mains
            [zz]
            rpi03
            [first]
            n-a
            [first:vars]
            ansible_group_priority=9
            lab=first
            [lab:children]
            rack_a
            rack_b
            [lab:vars]
            site=lab
            lab="the lab"
            [all:vars]
            site=nowhere
            """;

    private static final String YAML = """
            all:
              vars: {site: nowhere}
              hosts:
                lone.example.test:
              children:
                lab:
                  vars:
                    site: lab
                    bmc: {ip: 192.0.2.9, password: s3cret}
                  children:
                    rack_a:
                      hosts:
                        rpi[01:03]: &pi
                          board: !unsafe "{{ rpi4 }}"
                          kit: [usb, jtag]
                        n[a:b]:
                          <<: *pi
                          board: other
                          key: !vault |
                            $ANSIBLE_VAULT;1.1;AES256
                            3031
                      vars: {site: a}
            rack_b:
              hosts:
                rpi02: {site: own}
                bare:
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"hosts.ini,9", "hosts.yml,7"})
    void agreesWithAnsible(String name, int hosts) throws Exception {
        Path file = Files.writeString(folder.resolve(name), name.endsWith("ini") ? INI : YAML);
        Fleet listed = Sample.read(Sample.output(folder, "ansible-inventory", "-i", name, "--list"), ReadOptions.NONE);
        Fleet read = FleetFile.read(file, ReadOptions.NONE);

        assertThat(listed.format()).isEqualTo("ansible-inventory --list");
        assertThat(read.machines()).hasSize(hosts).containsExactlyInAnyOrderElementsOf(listed.machines());
        assertThat(read.machines().toString()).doesNotContain("s3cret", "VAULT");
    }

    @Test
    void keepsTheTextThatAnsibleWouldMangle() {
        for (String inventory :
                List.of("a firmware=1.10 cc=NO slot=010", "all:~ hosts:~  a: {firmware: 1.10, cc: NO, slot: 010}")) {
            Node host = Sample.read(inventory).machines().get(0).node();
            assertThat(host.attributes()).containsEntry("firmware", "1.10").containsEntry("slot", "010");
            assertThat(host.country()).hasToString("NO");
        }
    }

    @Test
    void aPatternMakesAColumnOfGroupsAndVariablesBesideTheFileAreMissed() throws IOException {
        Files.createDirectory(folder.resolve("group_vars"));
        Fleet fleet = FleetFile.read(
                Files.writeString(folder.resolve("hosts"), INI),
                new ReadOptions(Map.of(), Map.of(), Map.of("rack", "rack_*"), Optional.empty(), false));

        assertThat(Sample.values(fleet, "rack")).containsExactly(null, "a", "a,b", "a", "a", "a", "a", "b", "b");
        assertThat(fleet.notes())
                .anyMatch(note -> note.startsWith("The group_vars and host_vars beside it were not read."));
    }
}

package org.selexor.cli;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Habits of real lists that were once misread. In a file, ¶ is a line break. */
class OtherPeoplesFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            name,price¶a,"$2,000.50"¶b,$950                            ¦ with price at most 1000           ¦ 2   ¦
            name;price¶a;2.000,50 €¶b;950 €                            ¦ with price at most 1000           ¦ 2   ¦
            name,Maintenance,Reserved¶a,yes,no¶b,no,yes¶c,no,no        ¦                                   ¦ 3   ¦ 1 machine is taken
            name,Working?,Power State¶a,no,on¶b,yes,off¶c,yes,on       ¦                                   ¦ 3   ¦ 2 machines are out of service
            name,status¶a,OK - but do not use¶b,idle*¶c,ok from March  ¦                                   ¦ 3   ¦ not understood: 1 with status "ok from March"
            name,gpu¶a,2x A100¶b,A100                                  ¦ without gpu A100                  ¦ 1   ¦ "2x a100" does not count as "A100"
            name,gpu¶a,A100¶b,¶c,none                                  ¦ without gpu                       ¦ 2,3 ¦
            name,gpu¶a,A100¶b,¶c,none                                  ¦ with gpu                          ¦ 1   ¦
            name,gpus¶a,2¶b,0                                          ¦ without gpus                      ¦ 2   ¦
            name,switch¶a,sw1¶b,sw1 + sw2¶c,sw2/sw3                    ¦ , one per switch                  ¦ 1,3 ¦
            host,nic¶a,eth0¶a,eth1                                     ¦                                   ¦ 1,2 ¦ Several rows have the same host
            |name|ram|¶|-|-|¶|~~a~~|64 GB|¶|b|~~64 GB~~ 16 GB|¶|c|1 TB| ¦ with ram at least 32 GB           ¦ 2   ¦ Line 3 is struck out
            name,done_pct¶a,1.0¶b,0.5                                  ¦ with done at least 0.9            ¦ 1   ¦ If they are fractions
            name,disk¶a,256GB NVMe¶b,2TB HDD¶c,1 TB (2 x 512)          ¦ with disk at least 1 TB           ¦ 2,3 ¦
            name,ram¶a,16 GB¶b,64 GB                                   ¦ with ram 10 to 20 GB              ¦ 1   ¦
            name,gpu¶a,16GB V100¶b,16GB T4                             ¦ with gpu "16GB T4"                ¦ 2   ¦
            name,ram,cost¶a,64 GB,5¶b,64 GB,9¶c,8 GB,1                 ¦ with ram 64 GB and cost at most 6 ¦ 1   ¦
            name,memory,memory¶,size,type¶a,8 GB,DDR4¶b,64 GB,DDR5     ¦ with memory size at least 9 GB    ¦ 2   ¦ one header
            [{"disks": [{"size": "8 TB"}]}, {"disks": [{"size": "9G"}]}] ¦ with disks.size at least 4 TB   ¦ 1   ¦
            [{"Tags": [{"Key": "env", "Value": "prod"}]}, {"Tags": []}] ¦ with tags.env prod                ¦ 1   ¦
            name;location¶a;Lyon, France¶b;Fresno, CA¶c;Calgary, CA    ¦ not in Canada                     ¦ 1,2 ¦ location was taken as the country
            |name|gpu|¶|-|-|¶|a|✅ Yes|¶|b|❌ No|                       ¦ with gpu                          ¦ 1   ¦
            name,BMC login,note,args¶a,root/calvin,pw: s3,--token t0   ¦                                   ¦ 1   ¦ attributes: bmc login, note, args.
            """)
    void areReadAsTheyAreMeant(String content, String clauses, String ids, String warning) throws IOException {
        Path file = Files.writeString(folder.resolve("fleet"), content.replace('¶', '\n'));
        var out = new StringWriter();
        var err = new StringWriter();

        Selexor.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(
                        "plan",
                        "9 machines " + requireNonNullElse(clauses, "") + "; partial",
                        "--ids",
                        "--fleet",
                        file.toString());

        assertThat(out.toString().strip().split(",", -1)).as("%s", err).containsExactlyInAnyOrder(ids.split(",", -1));
        assertThat(err.toString()).contains(requireNonNullElse(warning, ""));
    }
}

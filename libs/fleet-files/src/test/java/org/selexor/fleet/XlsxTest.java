package org.selexor.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.selexor.fleet.table.ReadOptions;

/** The workbooks are written by openpyxl. */
class XlsxTest {
    @TempDir
    Path folder;

    private byte[] workbook(String script) throws Exception {
        Sample.output(
                folder,
                "/usr/bin/python3",
                "-c",
                "import datetime, openpyxl\nbook = openpyxl.Workbook()\nsheet = book.active\n" + script
                        + "\nbook.save('fleet.xlsx')");
        return Files.readAllBytes(folder.resolve("fleet.xlsx"));
    }

    @Test
    void datesCountFromTheWorkbooksOwnFirstDay() throws Exception {
        Fleet fleet = Sample.read(workbook("""
                book.epoch = openpyxl.utils.datetime.CALENDAR_MAC_1904
                sheet.append(['name', 'bought'])
                sheet.append(['a', datetime.date(2026, 2, 1)])"""), ReadOptions.NONE);

        assertThat(Sample.values(fleet, "bought")).containsExactly("2026-02-01");
    }

    @Test
    void readsASheetAsItLooks() throws Exception {
        Fleet fleet = Sample.read(workbook("""
                sheet['B2'] = 'Our lab'
                sheet.merge_cells('B2:J2')
                sheet.append([None, 'Rack', 'Name', 'RAM', 'Serial', 'Firmware', 'Bought', 'Load', 'ECC', 'Cores'])
                sheet.append([None, 'A1', 'a', 64, 42, 1.1, datetime.date(2026, 2, 1), 0.25, True, 8])
                sheet.append([None, None, 'b', 1.5, 123456789012, 1.09, datetime.datetime(2026, 2, 1, 9, 30), 1, False, '=J4*2'])
                sheet.merge_cells('B4:B5')
                for row in (4, 5):
                    for column, code in dict(D='0.0 "GB"', E='00000', F='0.00', H='0%').items():
                        sheet[f'{column}{row}'].number_format = code
                book.create_sheet('Notes').append(['Ask before you reboot'])
                old = book.create_sheet('Old')
                old.append(['name'])
                old.append(['z'])
                old.sheet_state = 'hidden'"""), ReadOptions.NONE);

        assertThat(fleet.machines())
                .extracting(machine -> machine.node().attributes())
                .containsExactly(
                        Map.of(
                                "rack",
                                "A1",
                                "name",
                                "a",
                                "ram",
                                "64 GB",
                                "serial",
                                "00042",
                                "firmware",
                                "1.10",
                                "bought",
                                "2026-02-01",
                                "load",
                                "25%",
                                "ecc",
                                "true",
                                "cores",
                                "8"),
                        Map.of(
                                "rack",
                                "A1",
                                "name",
                                "b",
                                "ram",
                                "1.5 GB",
                                "serial",
                                "123456789012",
                                "firmware",
                                "1.09",
                                "bought",
                                "2026-02-01T09:30",
                                "load",
                                "100%",
                                "ecc",
                                "false"));
        assertThat(fleet.notes())
                .anyMatch(note -> note.contains("\"Sheet\" was read"))
                .anyMatch(note -> note.startsWith("In the column cores"));
    }

    @Test
    void ofTwoSheetsOfMachinesTheUserPicksOne() throws Exception {
        byte[] file = workbook("""
                for sheet, name in ((sheet, 'a'), (book.create_sheet('Room 2'), 'b')):
                    sheet.append(['name'])
                    sheet.append([name])""");

        assertThatThrownBy(() -> Sample.read(file, ReadOptions.NONE))
                .hasMessageEndingWith("Choose with --list Sheet or --list 'Room 2'.");
        assertThat(Sample.labels(Sample.read(file, Sample.choosing("room 2")))).containsExactly("b");
        assertThatThrownBy(() -> Sample.read(Arrays.copyOf(file, file.length / 2), ReadOptions.NONE))
                .hasMessageContaining("damaged");
    }

    @ParameterizedTest
    @CsvSource({
        "content.xml,x,1,OpenDocument",
        "a.csv,x,1,a zip archive",
        "xl/workbook.xml,<!DOCTYPE x>,1,DOCTYPE",
        "xl/workbook.xml,0123456789abcdef,257,limit of 256 MB"
    })
    void anotherZipOrAHostileOneIsRefused(String part, String text, int times, String message) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(packed)) {
            zip.putNextEntry(new ZipEntry(part));
            byte[] block = text.repeat(1 << 16).getBytes(UTF_8);
            for (int n = 0; n < times; n++) {
                zip.write(block);
            }
        }

        assertThatThrownBy(() -> Sample.read(packed.toByteArray(), ReadOptions.NONE))
                .hasMessageContaining(message);
    }
}

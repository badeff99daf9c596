package org.ratebook.io.contacts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.table.TableFile;
import org.ratebook.problem.Problem;
import org.ratebook.problem.Problems;

class ContactsReaderTest {
  private final Problems problems = new Problems();

  private List<Contact> read(String csv) {
    return ContactsReader.read(TableFile.of(SourceFile.of("list.csv", csv)), problems);
  }

  @Test
  void aRowMayHaveSeveralAddresses() {
    List<Contact> contacts =
        read(
            "Name,Phone,E-mail\n"
                + "Peñasco,1,\"a@example.com; o'b+c@x.example.com,\n"
                + "A@example.com;\"\n");
    assertThat(problems.all()).isEmpty();
    assertThat(contacts).extracting(Contact::name).containsExactly("Peñasco");
    assertThat(contacts.get(0).addresses()).containsExactly("a@example.com", "o'b+c@x.example.com");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ";",
        "a",
        "a@example",
        "a@@example.com",
        "a b@example.com",
        "a..b@example.com",
        "a@example.com.",
        "a@-example.com",
        "ñ@example.com",
        "A <a@example.com>",
        "a@example.com; b"
      })
  void aBadAddressIsAnErrorAtItsRow(String address) {
    assertThat(read("name,email\nGood,g@example.com\nBad," + address + "\n"))
        .extracting(Contact::name)
        .containsExactly("Good");
    assertThat(problems.all())
        .extracting(problem -> problem.place().toString())
        .containsExactly("list.csv:3:2");
  }

  @Test
  void aMissingColumnIsNamed() {
    read("name,phone\nA,1\n");
    assertThat(problems.all())
        .extracting(Problem::message)
        .containsExactly("this table has no column \"email\"");
  }
}

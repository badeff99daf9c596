package org.ratebook.source.network;

import java.io.IOException;
import java.nio.file.Path;
import org.ratebook.testing.SmallFiling;

/**
 * A network to work by hand. Three equal lines join buses 1, 2 and 3, so two thirds of a transfer
 * takes the direct line. Bus 4 hangs from bus 3. Buses 1 and 2 are area 1, and put in 90 and 30 MW;
 * buses 3 and 4 are area 2, and take 90 and 30. Area 1's free units have bases of 100 and 300 MVA.
 */
public final class Triangle {
  public static final String CASE = "data/summer.m";
  public static final String MILES = "data/miles.csv";
  public static final String UPGRADES = "data/upgrades.csv";

  private Triangle() {}

  public static SmallFiling in(Path parent) throws IOException {
    return SmallFiling.in(parent)
        .with(
            CASE,
            """
            function mpc = summer
            mpc.version = '2';
            mpc.baseMVA = 100;
            mpc.bus = [
            1 3 0 0 0 0 1 1 0 230 1 1.1 0.9;
            2 2 0 0 0 0 1 1 0 230 1 1.1 0.9;
            3 1 90 0 0 0 2 1 0 230 1 1.1 0.9;
            4 2 30 0 0 0 2 1 0 230 1 1.1 0.9;
            ];
            mpc.gen = [
            1 90 0 0 0 1 100 1 200 0;
            2 20 0 0 0 1 300 1 60 0;
            2 10 0 0 0 1 1000 1 10 0;
            2 0 0 0 0 1 2000 0 70 0;
            4 0 0 0 0 1 50 1 50 0;
            ];
            mpc.branch = [
            1 2 0 0.1 0 0 0 0 0 0 1 -360 360;
            3 1 0 0.1 0 0 0 0 0 0 1 -360 360;
            2 3 0 0.1 0 0 0 0 0 0 1 -360 360;
            3 4 0 0.1 0 0 0 0 0 0 1 -360 360;
            ];
            """)
        .with(MILES, "from,to,miles\n1,2,10\n1,3,20\n2,3,30\n3,4,5\n")
        .with(UPGRADES, "upgrade,from,to\nDirect,1,3\n");
  }
}

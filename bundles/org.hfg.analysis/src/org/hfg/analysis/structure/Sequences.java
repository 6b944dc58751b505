package org.hfg.analysis.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hfg.core.net.Arc;
import org.hfg.core.net.Capability;
import org.hfg.core.net.EngineeringSystemNet;
import org.hfg.core.net.Place;
import org.hfg.core.tensor.SparseMatrix;

/** Finds the ordered pairs of capabilities in which the second takes what the first gives. */
final class Sequences {
  private final SparseMatrix pullers;
  private final List<int[]> outlets = new ArrayList<>();
  private final int[] placeOfRank;

  Sequences(EngineeringSystemNet net) {
    SparseMatrix.Builder pulls =
        new SparseMatrix.Builder(net.capabilities().size(), net.places().size());
    for (Capability capability : net.capabilities()) {
      places(capability.pulls()).forEach(place -> pulls.add(capability.index(), place, 1));
    }
    pullers = pulls.build();
    placeOfRank =
        IntStream.range(0, net.places().size())
            .boxed()
            .sorted(
                Comparator.comparingInt(place -> pullers.start(place) - pullers.start(place + 1)))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] rankOfPlace = new int[placeOfRank.length];
    for (int rank = 0; rank < placeOfRank.length; rank++) {
      rankOfPlace[placeOfRank[rank]] = rank;
    }
    for (Capability capability : net.capabilities()) {
      outlets.add(places(capability.injects()).map(place -> rankOfPlace[place]).sorted().toArray());
    }
  }

  private static IntStream places(List<Arc> arcs) {
    return arcs.stream()
        .filter(arc -> arc.weight() != 0 && arc.place().role() != Place.Role.GROUND)
        .mapToInt(arc -> arc.place().index());
  }

  /**
   * Counts each pair once, in memory that is linear in the net.
   *
   * <p>Each capability's outlets are ranked with the busiest first, and the lists are visited in
   * lexicographic order, as a walk of their trie. The followers of a shared prefix stay marked, so
   * a hub is read once and not once for each capability that feeds it.
   */
  long count() {
    int[] marks = new int[outlets.size()];
    int[] open = {};
    long followers = 0;
    long pairs = 0;
    for (int[] next : outlets.stream().sorted(Arrays::compare).toList()) {
      int mismatch = Arrays.mismatch(open, next);
      int shared = mismatch < 0 ? next.length : mismatch;
      for (int i = shared; i < open.length; i++) {
        followers += mark(marks, open[i], -1);
      }
      for (int i = shared; i < next.length; i++) {
        followers += mark(marks, next[i], 1);
      }
      open = next;
      pairs += followers;
    }
    return pairs;
  }

  /**
   * Marks or unmarks those who pull from a place, and returns the change in how many are marked.
   */
  private int mark(int[] marks, int rank, int step) {
    int place = placeOfRank[rank];
    int change = 0;
    for (int at = pullers.start(place); at < pullers.start(place + 1); at++) {
      int puller = pullers.rowAt(at);
      change += Integer.signum(marks[puller] + step) - Integer.signum(marks[puller]);
      marks[puller] += step;
    }
    return change;
  }

  /** The pairs as a matrix of ones, with the first capability in the row. */
  SparseMatrix matrix() {
    SparseMatrix.Builder matrix = new SparseMatrix.Builder(outlets.size(), outlets.size());
    int[] lastLeader = new int[outlets.size()];
    Arrays.fill(lastLeader, -1);
    for (int leader = 0; leader < outlets.size(); leader++) {
      for (int rank : outlets.get(leader)) {
        int place = placeOfRank[rank];
        for (int at = pullers.start(place); at < pullers.start(place + 1); at++) {
          int follower = pullers.rowAt(at);
          if (lastLeader[follower] != leader) {
            lastLeader[follower] = leader;
            matrix.add(leader, follower, 1);
          }
        }
      }
    }
    return matrix.build();
  }
}

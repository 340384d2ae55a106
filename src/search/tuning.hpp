#pragma once

namespace diskdepth {

/// The thresholds at which `best` changes its ways. None can affect a value: they only choose which lemma is
/// tried on which pairs, and a pair that no lemma settles is swept. The defaults were the quickest on the
/// benchmark's families. Tests lower them, so that small sets take every path.
struct Tuning {
  /// Fewer points gain nothing from frames, or from guessed or listed witnesses. Stored runs of exercises,
  /// which have up to 20, are marked against the steps that the search takes without them.
  int least_for_frames = 64;
  /// A smaller sample errs by too much to place a witness.
  int least_sample = 200;
  /// When the samples fail for a greater share of the pairs, witnesses are first sought in other ways.
  double most_sample_misses = 0.3;
  /// How many wedges of a pencil are searched before it is swept.
  int wedges = 3;
  /// How many witnesses are remembered, and the most that are turned to fit one pair.
  int recent_witnesses = 512;
  int most_turns = 12;
  /// How many times a sample's likely error a witness's plane may be from where the sample puts it.
  double doubt = 1;
  /// A coarse pass of the covering that ends below this level costs almost as much as the full one.
  int lowest_coarse_level = 3;
  /// A position with this many copies for each square root of n is treated apart.
  double least_multiplicity = 0.25;
  /// Among this few points, stepping along the median level is quicker than halving the slopes again, unless
  /// it takes more steps than this for each.
  int few_to_step = 112;
  int steps_per_point = 4;
  /// Among this few, trying every pair is.
  int few_to_pair = 8;
  /// The work for each point after which the median walk leaves its task to the witnesses.
  double walk_budget = 3000;
  /// A search for a value below this share of the ceiling skips the walk: the covering soon meets such a
  /// pair.
  double modest_share = 0.9;
  /// The work for each point that the turn of opposite disks may take, and how often it may halve its range
  /// of slopes.
  double turn_budget = 1000;
  int turn_depth = 48;
  /// How many halving pairs of each ranking are tried for the ceiling.
  int hints = 24;
  /// The first collinear pairs are swept at once. They often end the search, and then no tree is built.
  int swept_first = 3;
  /// In a polygon, each round of the balanced search lowers its threshold this many times as far as the last.
  int widening = 3;
  /// There too, the disks tried along a bisector before it is swept.
  int disks_tried = 6;
  /// When a witness there strikes out more pairs than this, the best of those disks is worth finding.
  int good_witness = 24;
};

}  // namespace diskdepth

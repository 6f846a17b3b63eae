//! Directed graphs, given as each node's successors.

/// The strongly connected components, each after all those that it leads to.
///
/// This is Kosaraju's algorithm, without recursion: chains can be 50,000 deep.
pub(crate) fn components(successors: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let mut predecessors = vec![Vec::new(); successors.len()];
    let mut finished = Vec::new();
    let mut visited = vec![false; successors.len()];
    for root in 0..successors.len() {
        let mut stack = Vec::new();
        if !std::mem::replace(&mut visited[root], true) {
            stack.push((root, successors[root].iter()));
        }
        while let Some((node, rest)) = stack.last_mut() {
            if let Some(&next) = rest.next() {
                predecessors[next].push(*node);
                if !std::mem::replace(&mut visited[next], true) {
                    stack.push((next, successors[next].iter()));
                }
            } else {
                finished.push(*node);
                stack.pop();
            }
        }
    }
    let mut components = Vec::new();
    let mut placed = vec![false; successors.len()];
    for &root in finished.iter().rev() {
        let members = reach(&predecessors, vec![root], &mut placed);
        if !members.is_empty() {
            components.push(members);
        }
    }
    components.reverse();
    components
}

/// The nodes that `open` leads to, its own included, without passing one that is `seen` already.
pub fn reach(successors: &[Vec<usize>], mut open: Vec<usize>, seen: &mut [bool]) -> Vec<usize> {
    let mut reached = Vec::new();
    while let Some(node) = open.pop() {
        if !std::mem::replace(&mut seen[node], true) {
            reached.push(node);
            open.extend(&successors[node]);
        }
    }
    reached
}

import heapq
import json


class Task:
    pass


print(sorted([Task(), Task()]))  # may-fail: an instance of Task cannot be ordered
print(max([{"a": 1}, {"a": 2}]))  # may-fail: a dict cannot be ordered
print(sorted([3, None]))  # may-fail: None from example.py:11
print(sorted([3, "many"]))  # may-fail: a string from example.py:12


def merge(streams):
    heap = []
    for stream in streams:
        head = next(stream)
        heap.append((head, stream))  # may-fail: this holds an iterator
    heapq.heapify(heap)  # may-fail: where two tuples from example.py:19 tie


counts = {}
for message in [{"folder": "sent"}, {}]:
    counts[message.get("folder")] = 1  # may-fail: this may be None
json.dumps(counts, sort_keys=True)  # may-fail: among these keys

import heapq
import itertools
import json


class Task:
    pass


class Job:
    def __lt__(self, other):
        return False


tasks = {"a": Task(), "b": Task()}
print(sorted(tasks.items()), sorted(tasks.values(), key=id), sorted([Job(), Job()]), sorted([1, 2.5]))
print(sorted((name, task) for name, task in tasks.items()))
print(sorted((1, index, task) for index, task in enumerate(tasks.values())))
heap, counter = [], itertools.count()
heapq.heappush(heap, (1, next(counter), Task()))
json.dumps({None: 1, "a": 2}, sort_keys=False)

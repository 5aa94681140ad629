"""Prints PyTorch's milliseconds per training step on one thread, for each "layers units" line."""
import sys
import time

import torch

torch.set_num_threads(1)
steps = int(sys.argv[1])
for line in sys.stdin:
    layers, units = map(int, line.split())
    lstm, head = torch.nn.LSTM(2, units, layers, batch_first=True), torch.nn.Linear(units, 2)
    optimiser = torch.optim.Adam([*lstm.parameters(), *head.parameters()], lr=0.001)
    windows, targets = torch.rand(100, 7, 2), torch.rand(100, 2)
    for step in range(2 * steps):
        if step == steps:
            started = time.perf_counter()
        optimiser.zero_grad()
        torch.nn.functional.mse_loss(head(lstm(windows)[0][:, -1]), targets).backward()
        optimiser.step()
    print((time.perf_counter() - started) * 1000 / steps)
